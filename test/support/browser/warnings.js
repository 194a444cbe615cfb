const { warn } = console;

/** Collects what is logged with `console.warn` until the test is over. */
export function warnings() {
  const messages = [];
  console.warn = (message) => messages.push(message);
  return messages;
}

afterEach(() => {
  console.warn = warn;
});
