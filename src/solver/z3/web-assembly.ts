// As much of the WebAssembly global as loading Z3 needs. Node's typings leave it out.

export type Module = object;
export type Imports = Record<string, Record<string, unknown>>;

export interface Instance {
  exports: Record<string, unknown>;
}

interface Global {
  WebAssembly: {
    Module: new (bytes: Uint8Array) => Module;
    Instance: new (module: Module, imports?: Imports) => Instance;
    compile(bytes: Uint8Array): Promise<Module>;
    instantiate(module: Module, imports: Imports): Promise<Instance>;
  };
}

export const { WebAssembly } = globalThis as unknown as Global;
