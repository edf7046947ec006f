import { assetKindOf } from '../../shared/assets/assetTypes';
import type { StageSource } from './StageSource';

/** Keeps the project's images in memory, so that each is there in the frame that shows it. */
export function loadImagesAhead(source: StageSource): void {
  const assets = $derived(source.index.project.assets);
  $effect(() => {
    const images = assets
      .filter(({ path }) => assetKindOf(path) === 'image')
      .flatMap(({ id }) => source.assets.urlOf(id) ?? [])
      .map((src) => Object.assign(new Image(), { src }));
    return () => images.forEach((image) => image.removeAttribute('src'));
  });
}
