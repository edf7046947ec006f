// Takes every picture in docs/images. Run it with `npm run screenshots`.
import type { Script } from '../e2e/harness/drive';
import { pictureExamples } from './pictureExamples';
import { pictureTutorial } from './pictureTutorial';

const takeAll: Script = async (app) => {
  await pictureTutorial(app);
  await pictureExamples(app);
};

export default takeAll;
