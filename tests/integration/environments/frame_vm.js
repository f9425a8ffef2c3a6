// Stands in for `node:vm` in a browser, where another realm is an iframe.

export function runInNewContext(source) {
  const frame = document.body.appendChild(document.createElement("iframe"));
  return frame.contentWindow.eval(source);
}
