// Requests for pictures, and the options and calls for today's shells.

import assert from 'node:assert/strict';
import test from 'node:test';

import { fed, replies, texts } from './support.js';

const PICTURES = { pictureQuota: 1 << 20, iterm2Pictures: true };

test('a file is asked for at a stop, and only with the permission', () => {
  const input = Buffer.from('\x1b_Gi=1,f=24,s=1,v=1,t=s,O=7;L2E=\x1b\\');
  const term = fed('', { ...PICTURES, permissions: { 'picture-files': true } });
  assert.equal(term.feedUntilStop(input).stop, 'picture');
  const data = Uint8Array.from(Buffer.from('/a'));
  assert.deepEqual(term.pictureRequest, { source: 'sharedMemory', data, offset: 7, maxBytes: 3 });
  term.answerPicture(Buffer.from('rgb'));
  assert.deepEqual([replies(term), term.pictureRequest], ['\x1b_Gi=1;OK\x1b\\', undefined]);
  term.feedUntilStop(input);
  term.answerPicture();
  assert.match(replies(term), /EBADF/);
  assert.equal(fed('', PICTURES).feedUntilStop(input).stop, undefined);
});

test('decoded frames are played as time passes', () => {
  const term = fed('', PICTURES);
  term.feedUntilStop(Buffer.from('\x1b]1337;File=inline=1:R0lG\x07'));
  assert.equal(term.pictureRequest.source, 'encoded');
  assert.throws(() => term.answerPictureWithPixels({ width: 1, height: 1 }), TypeError);
  const colors = [
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ];
  const frames = colors.map((color) => ({ rgba: Uint8ClampedArray.from(color), milliseconds: 30 }));
  term.answerPictureWithPixels({ width: 1, height: 1, frames });
  for (const color of [...colors, ...colors]) {
    assert.deepEqual([...term.frame().tiles[0].picture.rgba], color);
    term.passTime(term.timeToNextChange);
  }
});

test('notifications, the focus, a dead program and a click at a prompt', () => {
  const options = { kittyNotifications: true, reportFocusAtOnce: true };
  const term = fed('kept\x1b[?1049;1004h\x1b]99;;done\x07', options);
  assert.deepEqual(term.takeEvents().at(-1), { type: 'notification', title: 'done', body: '' });
  term.resetModes();
  assert.equal(texts(term.frame())[0], 'kept');
  term.feed('\x1b]133;A;click_events=1\x07');
  assert.ok(term.clickAtPrompt({ line: 0, col: 5 }));
  assert.equal(replies(term), '\x1b[I\x1b[<0;6;1M');
});
