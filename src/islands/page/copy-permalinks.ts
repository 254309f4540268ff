const PERMALINKS = '.permalink, .entry-link';
/** Long enough to read two words. */
const STATUS_MS = 2500;

function permalinkAt({ target }: Event): HTMLAnchorElement | null {
  return target instanceof Element ? target.closest(PERMALINKS) : null;
}

/** A permalink copies its address, without the calculator's state. Where the clipboard is withheld, it is followed. */
export function copyPermalinks(status: HTMLElement): void {
  const { copied = '', hint = '' } = status.dataset;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const copy = async ({ origin, pathname, hash }: HTMLAnchorElement): Promise<void> => {
    try {
      await navigator.clipboard.writeText(origin + pathname + hash);
    } catch {
      location.hash = hash;
      return;
    }
    status.textContent = copied;
    clearTimeout(timer);
    timer = setTimeout(() => status.replaceChildren(), STATUS_MS);
  };
  // Listening on the document takes in the links that an island draws later.
  addEventListener('pointerover', (event) => permalinkAt(event)?.setAttribute('title', hint));
  addEventListener('click', (event) => {
    const link = permalinkAt(event);
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void copy(link);
  });
}
