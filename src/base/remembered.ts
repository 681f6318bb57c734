export function remembered<K, V>(memory: Map<K, V>, key: K, work: () => V): V {
  if (!memory.has(key)) memory.set(key, work());
  return memory.get(key) as V;
}
