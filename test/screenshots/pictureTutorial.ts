import type { Script } from '../e2e/harness/drive';
import { udpReceiver } from '../e2e/harness/receivers';
import { tutorialSteps } from '../e2e/tutorialSteps';
import { savePicture } from './savePicture';

/** The picture that ends a section, by its heading. */
const PICTURES: Readonly<Record<string, string>> = {
  'Put words on the stage': 'tutorial-cues',
  'Tell a desk': 'tutorial-playing',
};

export const pictureTutorial: Script = async ({ editor, dialogs }) => {
  const desk = await udpReceiver();
  for await (const step of tutorialSteps({ editor, dialogs, deskPort: desk.port })) {
    const name = PICTURES[step];
    if (name) await savePicture(editor.page, name);
  }
};
