/** Keeps each result for as long as its key lives. */
export function memoise<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => known.get(key) ?? known.set(key, compute(key)).get(key)!
}
