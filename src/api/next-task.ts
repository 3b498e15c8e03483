/** Gives way to the event loop. Timers would do, but browsers make each wait 4 ms or more. */
export function nextTask(): Promise<void> {
  const { setImmediate: immediately } = globalThis as { setImmediate?(task: () => void): void };
  return new Promise((resolve) => {
    if (immediately) {
      immediately(resolve);
    } else if (typeof MessageChannel === 'undefined') {
      setTimeout(resolve);
    } else {
      const { port1, port2 } = new MessageChannel();
      Object.assign(port1, {
        onmessage() {
          port1.close();
          resolve();
        },
      });
      port2.postMessage(undefined);
    }
  });
}
