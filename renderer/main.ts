import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { Editor } from './editor/Editor.svelte';
import { readTheme } from './styles/theme';

const editor = new Editor(window.cuelane);
// A canvas does not repaint when a font arrives, so the fonts come first.
const { fontText, fontFigures } = readTheme();
const fonts = [fontText, fontFigures].map((family) => document.fonts.load(`1em ${family}`));
await Promise.all([editor.connect(), ...fonts]);
mount(App, { target: document.body, props: { editor } });
