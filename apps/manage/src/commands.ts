export { createTokenFor } from "./tokens/operations.ts";
