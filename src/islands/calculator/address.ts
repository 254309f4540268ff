import { queryOf, type Pair } from './query.ts';

/** A change of address would slow a drag, and Safari refuses a hundred in half a minute, so it waits for a pause. */
const PAUSE_MS = 350;

/** The page's query, with one history entry for each gesture. The fragment is never touched. */
export class Address {
  /** What is not the calculator's. It is written first. */
  others: readonly Pair[] = [];
  #query = location.search;
  #newGesture = true;
  #pending?: { readonly timer: ReturnType<typeof setTimeout>; readonly query: string };

  /** A drag of a slider is one gesture, and so is all that is typed or keyed on one visit to a field. */
  notice(event: Event): void {
    const { target, type } = event;
    const inField = target instanceof HTMLInputElement && ['range', 'text'].includes(target.type);
    const entered = event instanceof KeyboardEvent && event.key === 'Enter';
    if (!inField || entered || type === 'pointerdown' || type === 'focusin') this.#newGesture = true;
  }

  write(pairs: readonly Pair[]): void {
    const query = queryOf([...this.others, ...pairs]);
    if (this.#newGesture) {
      this.#newGesture = false;
      this.flush();
      // A frame shares its history with the page around it, whose Back must stay its own.
      this.#set(window.parent === window ? 'pushState' : 'replaceState', query);
    } else {
      this.forget();
      this.#pending = { query, timer: setTimeout(() => this.flush(), PAUSE_MS) };
    }
  }

  /** Whether something else has changed the query, as Back does and a link to a heading does not. */
  moved(): boolean {
    if (location.search === this.#query) return false;
    this.#query = location.search;
    this.#newGesture = true;
    this.forget();
    return true;
  }

  forget(): void {
    clearTimeout(this.#pending?.timer);
    this.#pending = undefined;
  }

  /** Writes at once what was waiting. */
  flush(): void {
    if (this.#pending) this.#set('replaceState', this.#pending.query);
    this.forget();
  }

  #set(method: 'pushState' | 'replaceState', query: string): void {
    const url = new URL(location.href);
    url.search = query;
    if (url.href !== location.href) history[method](null, '', url);
    this.#query = location.search;
  }
}
