const results = new Map<string, Promise<unknown>>();

/** Computes once in this process. */
export function once<Value>(key: string, compute: () => Value | Promise<Value>): Promise<Value> {
  if (!results.has(key)) results.set(key, (async () => compute())());
  return results.get(key) as Promise<Value>;
}
