/** The worker's bundle, put in at build time. */
declare const WORKER_SOURCE: string;
/** The wasm, gzipped and in base 64, from a script of its own. */
declare const PACKED_WASM: string;

declare module "*.css";
