import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { collect } from '../../../main/assets/collect';
import { linksFor } from '../../../main/assets/linksFor';
import { nameAssets } from '../../../main/assets/nameAssets';
import { rebased, relinked } from '../../../main/assets/relinking';
import { emptyProject } from '../../../shared/model/project';
import { contentsOf, diskWith, listOf, opened, projectText } from './disk';

const MISSING = 'there is no such file';

describe('resolving', () => {
  test.each([
    ['Windows separators', 'sounds\\é.wav', 'media\\'],
    ['another letter case', 'SOUNDS/É.WAV', 'Media'],
    ['decomposed accents', 'sounds/e\u0301.wav', 'media'],
    ['a drive path', 'C:\\Shows\\sounds\\é.wav', 'media'],
    ['a folder on a drive', 'sounds\\é.wav', 'D:\\Shows\\media'],
    ['a path from another computer', '/Volumes/Tour/media/sounds/é.wav', '.'],
  ])('a name is found despite %s', async (_trouble, name, folder) => {
    const at = diskWith('show/media/sounds/é.wav');
    const project = await opened(at('show/a.cuelane', projectText([name], folder)));
    expect(await contentsOf(project)).toEqual(['show/media/sounds/é.wav']);
  });

  test('names start from where the project really is, not from a link to it or its folder', async () => {
    const at = diskWith('tour/a.wav', 'desk/a.wav');
    fs.symlinkSync(at('tour/show/a.cuelane', projectText(['../a.wav'])), at('desk/link.cuelane'));
    fs.symlinkSync(at('tour/show'), at('desk/folder'));
    for (const link of ['desk/link.cuelane', 'desk/folder/a.cuelane']) {
      const project = await opened(at(link));
      expect(await contentsOf(project)).toEqual(['tour/a.wav']);
      expect(linksFor(at(link), project)).toEqual({ assetFolder: '.', assets: listOf('../a.wav') });
    }
  });

  test('a folder is not taken for an asset, and a drive path that is not found is kept', async () => {
    const at = diskWith('a.wav/inner');
    const file = at('a.cuelane', projectText(['a.wav', 'C:\\b.wav']));
    const project = await opened(file);
    expect(await contentsOf(project)).toEqual(['it is not an ordinary file', MISSING]);
    expect(linksFor(file, project).assets).toEqual(listOf('a.wav', 'C:/b.wav'));
  });

  test('a project that is written elsewhere still leads to its assets', async () => {
    const at = diskWith('old/media/a.wav', 'new/deep/other');
    const project = await opened(at('old/a.cuelane', projectText(['a.wav'], 'media')));
    expect(linksFor(at('new/deep/b.cuelane'), project)).toEqual({
      assetFolder: '../../old/media',
      assets: listOf('a.wav'),
    });
  });

  test('an untitled project’s assets become relative, by the route that stays in its folder', async () => {
    const at = diskWith('show/a.wav', 'big/b.wav');
    fs.symlinkSync(at('big'), at('show/media'));
    fs.symlinkSync(at('show'), at('alias'));
    const assets = await nameAssets(emptyProject(), [at('alias/a.wav'), at('alias/media/b.wav')]);
    expect(linksFor(at('alias/s.cuelane'), { assetFolder: '.', assets })).toEqual({
      assetFolder: '.',
      assets: [
        { id: 'a', path: 'a.wav' },
        { id: 'b', path: 'media/b.wav' },
      ],
    });
  });
});

describe('adding', () => {
  test('a listed file keeps its id, and files of one name get ids of their own', async () => {
    const at = diskWith('a.wav', 'x/b.wav', 'y/b.wav');
    const links = { assetFolder: at(''), assets: listOf('A.wav') };
    const assets = await nameAssets(
      links,
      ['a.wav', 'x/b.wav', 'y/b.wav', 'x/b.wav'].map((name) => at(name)),
    );
    expect(assets.map(({ id }) => id)).toEqual(['a0', 'b', 'b-2', 'b']);
  });

  test('a file that is neither sound nor image is refused', async () => {
    const file = diskWith('a.txt')('a.txt');
    await expect(nameAssets(emptyProject(), [file])).rejects.toThrow(/a\.txt: cannot be an asset/);
  });
});

describe('relinking', () => {
  test('finding one finds those beside it and those laid out as before, and leaves the rest', async () => {
    const at = diskWith(
      'here.wav',
      'usb/fx/a.wav',
      'usb/fx/b.wav',
      'usb/fx/here.wav',
      'usb/music/c.wav',
      'usb/fx/d.wav',
    );
    const names = ['fx/a.wav', 'fx/b.wav', 'music/c.wav', 'far/d.wav', 'here.wav', 'other/a.wav'];
    const links = { assetFolder: at(''), assets: listOf(...names) };
    expect(await relinked(links, links.assets[0], at('usb/fx/a.wav'))).toEqual(
      listOf('usb/fx/a.wav', 'usb/fx/b.wav', 'usb/music/c.wav', 'usb/fx/d.wav'),
    );
  });

  test('in a new asset folder names are looked up afresh, and no link is lost', async () => {
    const at = diskWith('en/a.wav', 'en/b.wav', 'fr/a.wav', 'fr/c.wav');
    const links = { assetFolder: at('en'), assets: listOf('a.wav', 'b.wav', 'x/c.wav') };
    expect(await rebased(links, at('fr'))).toEqual(listOf('a.wav', '../en/b.wav', 'c.wav'));
  });
});

describe('collecting', () => {
  test('clashing names are numbered, nothing is written over, and the missing stay linked', async () => {
    const at = diskWith('x/a.wav', 'y/A.wav', 'S assets/a.wav');
    const links = { assetFolder: at(''), assets: listOf('x/a.wav', 'y/A.wav', 'gone.wav') };
    const collected = await collect(links, at('S.cuelane'));
    expect(collected.assets).toEqual(listOf('a 2.wav', 'A 3.wav', '../gone.wav'));
    expect(await contentsOf(collected)).toEqual(['x/a.wav', 'y/A.wav', MISSING]);
    expect(collected.missing).toEqual([links.assets[2]]);
    expect(fs.readFileSync(at('S assets/a.wav'), 'utf8')).toBe('S assets/a.wav');
  });

  test('collecting again, even after an undo, copies nothing', async () => {
    const at = diskWith('x/a.wav');
    const links = { assetFolder: at(''), assets: listOf('x/a.wav') };
    const collected = await collect(links, at('S.cuelane'));
    expect(await collect(collected, at('S.cuelane'))).toEqual(collected);
    expect(await collect(links, at('S.cuelane'))).toEqual(collected);
    expect(fs.readdirSync(at('S assets'))).toEqual(['a.wav']);
  });
});
