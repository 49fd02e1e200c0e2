export function __wbg_reset_state(): void;

/**
 * Runs a function by name, on an argument made of JSON's values. `on_progress(stage, done)`
 * cancels it by returning `false`, or by throwing what the call then throws.
 */
export function call(name: string, argument: any, on_progress?: Function | null): any;

/**
 * The same chart as an SVG file.
 */
export function chartSvg(chart: any, data: Float64Array | number[]): string;

/**
 * Checks a certificate file's bytes.
 */
export function checkFile(bytes: Uint8Array | number[], on_progress?: Function | null): any;

/**
 * Draws a chart on a canvas whose size is the chart's times its pixel ratio.
 */
export function drawChart(context: CanvasRenderingContext2D, chart: any, data: Float64Array | number[]): void;

/**
 * Whether the page's small wasm has the function of this name.
 */
export function isForFirstScreen(name: string): boolean;

/**
 * The keys that a function looks at, each with the keys that are looked at inside its value.
 */
export function keysOf(name: string): any;

/**
 * Whether products that are long enough for the transform agree with dashu's, which has none.
 */
export function multipliesRightly(): boolean;

/**
 * Runs in each new instance.
 */
export function report_panics(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly call: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly chartSvg: (a: any, b: number, c: number) => [number, number, number, number];
    readonly checkFile: (a: number, b: number, c: number) => [number, number, number];
    readonly drawChart: (a: any, b: any, c: number, d: number) => [number, number];
    readonly isForFirstScreen: (a: number, b: number) => number;
    readonly keysOf: (a: number, b: number) => any;
    readonly multipliesRightly: () => number;
    readonly report_panics: () => void;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
