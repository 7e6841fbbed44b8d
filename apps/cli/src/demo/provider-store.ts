import { LRUCache } from "lru-cache";
import type { AdapterFactory, AdapterPayload } from "oidc-provider";

/** Keeps the provider's codes and tokens. It keeps no sessions, so every sign-in may pick another account. */
export function memoryStore(): AdapterFactory {
  return (model) => {
    const entries = new LRUCache<string, AdapterPayload>({ max: 1000 });
    return {
      async upsert(id, payload, expiresIn): Promise<void> {
        if (model !== "Session") entries.set(id, payload, { ttl: expiresIn * 1000 });
      },
      find: async (id) => entries.get(id),
      findByUid: async () => undefined,
      findByUserCode: async () => undefined,
      async consume(id): Promise<void> {
        const entry = entries.get(id);
        if (entry) entry.consumed = Math.floor(Date.now() / 1000);
      },
      destroy: async (id) => void entries.delete(id),
      async revokeByGrantId(grantId): Promise<void> {
        for (const [id, entry] of [...entries]) if (entry.grantId === grantId) entries.delete(id);
      },
    };
  };
}
