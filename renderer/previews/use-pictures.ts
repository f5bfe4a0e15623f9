import { useEffect, useState } from 'react';
import type { View } from '../../core/preview/build-scene';
import type { Picture, PreviewMode } from '../../core/preview/scene';
import { call } from '../api';
import { reportFailure } from '../state/notices';
import { useProject } from '../state/project';
import { PreviewFeed } from './preview-feed';

type Pictures = Partial<Record<PreviewMode, Picture>>;

/** The latest picture of each view, fetched again after every edit. */
export function usePictures(text: string, views: View[]): Pictures {
  const [pictures, setPictures] = useState<Pictures>({});
  const [feed] = useState(
    () =>
      new PreviewFeed(
        (request) => call('preview', request),
        (fetched, request) =>
          setPictures(Object.fromEntries(request.views.map(({ mode }, i) => [mode, fetched[i]]))),
        reportFailure,
      ),
  );
  useEffect(() => {
    if (views.length === 0) return;
    feed.request({ text, views });
    // Straight from the store, so that the request follows its edit without waiting for React.
    return useProject.subscribe((state, previous) => {
      if (state.revision !== previous.revision) feed.request({ text, views });
    });
  }, [feed, text, views]);
  return pictures;
}
