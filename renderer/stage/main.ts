import '@fontsource-variable/inter/wght.css';
import '../styles/tokens.css';
import '../styles/base.css';
import { mount } from 'svelte';
import { StageLink } from './StageLink.svelte';
import StagePage from './StagePage.svelte';
import { readTheme } from '../styles/theme';

const source = new StageLink();
// Text is measured to make it fit, so the font comes first.
const font = document.fonts.load(`1em ${readTheme().fontText}`);
await Promise.all([source.connect(window.cuelane), font]);
mount(StagePage, { target: document.body, props: { source } });
