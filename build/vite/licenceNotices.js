/**
 * Has a bundle's build write the licences of the packages inside it to `NAME.licences.md`, beside
 * it. Several bundles share a folder, so each names its own.
 *
 * @param {string} name
 * @returns {{ fileName: string }}
 */
export function licenceNotices(name) {
  return { fileName: `${name}.licences.md` };
}
