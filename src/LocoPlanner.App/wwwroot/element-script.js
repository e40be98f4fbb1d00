// Opens a module on an element, for ElementScript. An element that has left the page meanwhile gets no script.

export async function open(module, element, component) {
  const loaded = await import(module);
  const script = element?.isConnected ? loaded.open(element, component) : null;
  return { call: (method, values) => script?.[method](...values) };
}
