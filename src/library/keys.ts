import type { Library } from "./ports.ts";

/** A key of the server's, made the first time it is asked for. All processes on a store get the same one. */
export function serverKey(library: Library, id: string, make: () => string): Promise<string> {
  return library.store.write(async ({ keys }) => {
    const known = await keys.get(id);
    if (known) return known.value;
    const value = make();
    await keys.insert({ id, value });
    return value;
  });
}
