// The published types, as a user's strict TypeScript sees them. It is only compiled.

import { type Frame, type TerminalEvent, Terminal, keyFromDom } from 'vt520';

// Each event can be picked out of the union by its name.
export const bell: Extract<TerminalEvent, { type: 'bell' }> = { type: 'bell' };
export const raise: Extract<TerminalEvent, { action: 'raise' }> = {
  type: 'window',
  action: 'raise',
};

export function frontend(socket: WebSocket, context: CanvasRenderingContext2D): Frame {
  using term = new Terminal({
    cols: 80,
    permissions: { 'clipboard-read': true },
    history: { lines: Infinity },
  });
  socket.onmessage = (event: MessageEvent<ArrayBuffer>) => term.feed(event.data);
  document.onkeydown = (event) => term.sendKey(keyFromDom(event) ?? 'Escape');
  socket.send(term.takeReplies());
  term.takeEvents().forEach((event: TerminalEvent) => {
    if (event.type === 'readClipboard') term.answerClipboard(event.request, 'text');
    // @ts-expect-error Only some events have a title.
    document.title = event.title;
  });
  for (const { picture } of term.frame().tiles)
    context.putImageData(new ImageData(picture.rgba, picture.width), 0, 0);

  // @ts-expect-error There is no such profile.
  new Terminal({ profile: 'vt100' });
  // @ts-expect-error A press has a button.
  term.sendMouse({ action: 'press', row: 0, col: 0 });
  // @ts-expect-error The profile cannot change.
  term.configure({ profile: 'dec' });
  // @ts-expect-error The title is the host's.
  term.title = 'mine';
  // @ts-expect-error There may be no selection.
  term.selectRange(term.selection);
  return Terminal.restore(term.snapshot()).frame();
}
