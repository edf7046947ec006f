import { MediaQuery } from 'svelte/reactivity';
import { readTheme, type Theme } from './theme';

const isLight = new MediaQuery('prefers-color-scheme: light');

const theme = $derived.by(() => {
  void isLight.current;
  return readTheme();
});

/** Whatever reads it runs again when the theme changes between light and dark. */
export function liveTheme(): Theme {
  return theme;
}
