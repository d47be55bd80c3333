// Lets a bundle that was started through the code cache say when its bytecode is worth keeping.

declare const keepCode: (() => void) | undefined;

export function keepCompiledCode(): void {
  if (typeof keepCode === 'function') keepCode();
}
