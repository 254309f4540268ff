/**
 * Once a reader turns to a calculator, the browser may skip what is far from the window, which otherwise takes a
 * third of each frame. By then it knows every block's height, so links still land where they should.
 */
export function skipDistantProse(): void {
  const prose = document.querySelector('.prose');
  const skip = (on: boolean) => (): void => void prose?.toggleAttribute('data-skipping', on);
  for (const type of ['pointerover', 'focusin'])
    prose?.querySelector('figure:has(.calculator)')?.addEventListener(type, skip(true));
  // At another width the remembered heights are wrong.
  addEventListener('resize', skip(false));
}
