import { createContext } from 'svelte';
import type { Editor } from './Editor.svelte';

export const [useEditor, provideEditor] = createContext<Editor>();
