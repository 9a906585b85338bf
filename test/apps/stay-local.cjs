// Preloaded into the apps' tools, since Next's development server would ask the network for its newest version.
const { fetch } = globalThis;

globalThis.fetch = (request, ...rest) => {
  const { hostname } = new URL(request.url ?? request);
  if (['', 'localhost', '127.0.0.1'].includes(hostname)) return fetch(request, ...rest);
  return Promise.reject(new TypeError(`The tests make no request to ${hostname}.`));
};
