import { canvas, type Renderer } from 'leaflet';

/**
 * Leaflet's canvas in `element`, with enough pixels for the screen that it is on now; by itself it
 * looks only once. The scale is whole, as Leaflet redraws in patches that would leave seams.
 */
export function sharpRenderer(element: HTMLElement): Renderer {
  // Leaflet has just sized and cleared the canvas, and draws once this returns.
  return canvas({ tolerance: 3, padding: 0.5 }).on('update', () => {
    const sheet = element.querySelector('canvas');
    const context = sheet?.getContext('2d');
    if (!sheet || !context) return;
    const transform = context.getTransform();
    const growth = Math.ceil(devicePixelRatio) / transform.a;
    if (growth === 1) return;
    sheet.width *= growth;
    sheet.height *= growth;
    context.setTransform(new DOMMatrix().scale(growth).multiply(transform));
  });
}
