import { create } from 'zustand';

type Theme = 'light' | 'dark';

const KEY = 'orderstar:theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme | undefined {
  try {
    return (['light', 'dark'] as const).find((theme) => theme === localStorage.getItem(KEY));
  } catch {
    return undefined;
  }
}

export const useTheme = create<Theme>(systemTheme);

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme, true);
}

export function startTheme(): void {
  const follow = () => show(chosenTheme() ?? systemTheme());
  follow();
  prefersDark.addEventListener('change', follow);
}

/** Toggling back to the system's theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  show(theme);
  try {
    if (theme === systemTheme()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // With storage blocked the choice lasts for this visit.
  }
}
