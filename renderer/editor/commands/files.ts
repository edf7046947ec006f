import type { Behaviour, Behaviours } from './Behaviour';

export const files = {
  newProject: { run: (editor) => editor.request('newProject', undefined) },
  open: { run: (editor) => editor.request('open', {}) },
  save: saves('save'),
  saveAs: saves('saveAs'),
  recover: { run: (editor) => editor.request('recover', undefined) },
  import: { run: (editor) => editor.request('chooseImport', undefined) },
  export: { run: (editor) => editor.request('export', { sequence: editor.sequence.id }) },
} satisfies Behaviours;

function saves(request: 'save' | 'saveAs'): Behaviour {
  return {
    run: (editor) =>
      editor.request(request, undefined, (message) =>
        editor.notices.show({ level: 'error', message, subject: 'saving' }),
      ),
  };
}
