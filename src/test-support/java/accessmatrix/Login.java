package accessmatrix;

/** How an application has its users log in. */
public enum Login {
    /** The login view is named by its class. */
    CLASS,
    /** It is named by its path, which is where each cell begins. */
    PATH,
    /** The login URL belongs to no view. */
    OAUTH2,
    /** The servlet container knows the user, and there is no login view. */
    CONTAINER
}
