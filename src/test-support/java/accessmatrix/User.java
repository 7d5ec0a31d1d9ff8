package accessmatrix;

/** Who the user is when a way in is tried, and who tries it for them. */
public enum User {
    STRANGER(Account.NONE),
    WRONG_ROLE(Account.CLERK),
    RIGHT_ROLE(Account.ADMIN),
    /** An admin has taken the same way in this UI before. */
    CHANGED_IN_THE_UI(Account.CLERK),
    REVOKED_WHILE_LOADING(Account.DEMOTED),
    CHANGED_WHILE_LOADING(Account.CLERK),
    STRANGER_PUSHED_BY_AN_ADMIN(Account.NONE),
    ADMIN_PUSHED_BY_A_CLERK(Account.ADMIN),
    CLERK_ON_A_PLAIN_THREAD(Account.CLERK),
    ADMIN_ON_A_PLAIN_THREAD(Account.ADMIN);

    /** A name, or none, with one role. */
    public enum Account {
        NONE(null, null),
        CLERK("clerk", "CLERK"),
        ADMIN("admin", "ADMIN"),
        /** The admin, without the role. */
        DEMOTED("admin", "CLERK");

        public final String user;
        public final String role;

        Account(String user, String role) {
            this.user = user;
            this.role = role;
        }
    }

    public final Account account;

    User(Account account) {
        this.account = account;
    }

    boolean changesWhileLoading() {
        return this == REVOKED_WHILE_LOADING || this == CHANGED_WHILE_LOADING;
    }

    boolean isPushed() {
        return compareTo(STRANGER_PUSHED_BY_AN_ADMIN) >= 0;
    }
}
