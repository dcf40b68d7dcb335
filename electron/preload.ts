import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from '../core/protocol/bridge';
import type { HostEvent } from '../core/protocol/events';

const bridge: Bridge<File & { path?: string }> = {
  connect: (onEvent) => {
    ipcRenderer.on(CHANNELS.event, (_, event: HostEvent) => onEvent(event));
    ipcRenderer.send(CHANNELS.connect);
  },
  send: (request) => ipcRenderer.send(CHANNELS.request, request),
  offerDropped: (file) => {
    // Before Electron 29 the path was on the file itself.
    const path = webUtils ? webUtils.getPathForFile(file) : file instanceof File && file.path;
    if (path) ipcRenderer.send(CHANNELS.dropped, path);
    return Boolean(path);
  },
};
contextBridge.exposeInMainWorld('tec7', bridge);

// A port cannot cross the context bridge, so the page posts it to its own window.
window.addEventListener('message', ({ source, data, ports }) => {
  if (source === window && data === CHANNELS.sound) ipcRenderer.postMessage(CHANNELS.sound, null, [...ports]);
});
