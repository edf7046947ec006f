import type { Behaviours } from './Behaviour';

export const files = {
  newProject: { run: (editor) => editor.request('newProject', undefined) },
  open: { run: (editor) => editor.request('open', {}) },
  save: { run: (editor) => editor.request('save', undefined) },
  saveAs: { run: (editor) => editor.request('saveAs', undefined) },
  recover: { run: (editor) => editor.request('recover', undefined) },
  import: { run: (editor) => editor.request('chooseImport', undefined) },
  export: { run: (editor) => editor.request('export', { sequence: editor.sequence.id }) },
} satisfies Behaviours;
