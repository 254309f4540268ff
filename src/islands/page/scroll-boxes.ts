function review(within: ParentNode): void {
  const boxes = Array.from(within.querySelectorAll('.scroll-box'))
    .filter((box) => !box.closest('details:not([open])'))
    .map((box) => ({ box, fits: box.scrollWidth <= box.clientWidth }));
  for (const { box, fits } of boxes) {
    if (fits) box.removeAttribute('tabindex');
    else box.setAttribute('tabindex', '0');
  }
}

/**
 * Every box that might scroll is served focusable; those whose content fits need not hold up the Tab key.
 * A ResizeObserver on hundreds of boxes would slow every frame of a moving slider.
 */
export function skipBoxesThatFit(): void {
  // Formulas have their final width only in their own fonts.
  void document.fonts.ready.then(() => {
    review(document);
    addEventListener('resize', () => review(document));
    addEventListener('toggle', ({ target }) => review(target as Element), { capture: true });
  });
}
