/** Calls `redraw` whenever an element's size or its screen's density changes, until the signal is aborted. */
export function followSurroundings(element: HTMLElement, redraw: () => void, signal: AbortSignal): void {
  const window = element.ownerDocument.defaultView!;
  const observer = new window.ResizeObserver(redraw);
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());

  // A query matches one density, so each change needs a new one.
  function watchDensity(): void {
    const query = window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`);
    const onChange = (): void => {
      watchDensity();
      redraw();
    };
    query.addEventListener("change", onChange, { once: true, signal });
  }
  watchDensity();
}
