/** What a window notes beside the projects. A browser may block all of it. The keys are stored work. */
export type Area = 'localStorage' | 'sessionStorage';

export const KEYS = {
  /** In sessionStorage the project that this window shows; in localStorage the one that was opened or changed last. */
  open: 'sitegrid.open',
  /** Begins the key of what a closing window could not store any more. */
  unsent: 'sitegrid.unsent.',
  /** The one project of the releases before 0.3.0. */
  single: 'sitegrid.project',
  language: 'sitegrid.language',
  tab: 'sitegrid.tab',
};

export function keysOf(area: Area): string[] {
  try {
    return Object.keys(window[area]);
  } catch {
    return [];
  }
}

export function read(area: Area, key: string): string | null {
  return keysOf(area).includes(key) ? window[area].getItem(key) : null;
}

/** An empty text removes the key. */
export function write(area: Area, key: string, value: string): void {
  try {
    if (value === '') window[area].removeItem(key);
    else window[area].setItem(key, value);
  } catch {
    // The projects themselves are in the database, which reports its own faults.
  }
}
