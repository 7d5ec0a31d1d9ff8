-- The table of Typed Router's store, for PostgreSQL and H2. The content is ASCII, of about a million characters at most.
CREATE TABLE IF NOT EXISTS typed_router_state (
    tenant VARCHAR(255) NOT NULL,
    user_id VARCHAR(500) NOT NULL,
    state_key VARCHAR(40) NOT NULL,
    content TEXT NOT NULL,
    digest VARCHAR(64) NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (tenant, user_id, state_key)
);

CREATE INDEX IF NOT EXISTS typed_router_state_expiry ON typed_router_state (expires_at);
