// Makes a call last as long as a test needs, on a machine of any speed. These run in the page.

/** Keeps from its worker each call whose name and JSON argument match `pattern`, a regular expression's source. */
export function hold(pattern) {
  const { postMessage } = Worker.prototype;
  const kept = [];
  Worker.prototype.postMessage = function (message) {
    const send = () => postMessage.call(this, message);
    const isHeld =
      message.name &&
      new RegExp(pattern).test(`${message.name} ${JSON.stringify(message.argument)}`);
    if (isHeld) kept.push(send);
    else send();
  };
  window.held = kept;
  window.release = () => {
    Worker.prototype.postMessage = postMessage;
    for (const send of kept) send();
  };
}

export const release = () => window.release();

/** Notes in `window.places` each height on the page that an element has from now on. */
export function watchPlace(element) {
  window.places = new Set();
  const note = () => window.places.add(Math.round(element.getBoundingClientRect().top + scrollY));
  new MutationObserver(note).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  note();
}
