import type { Readable } from 'node:stream'
import { withRetries } from '@pair/core/retries'
import { textOf } from '../json.js'
import { callGraph, expectSuccess, retryDelays } from './call-graph.js'
import { openDownload } from './download.js'
import { invalid, WhatsAppError } from './error.js'
import { unexpectedAnswer } from './failures.js'
import { Field } from './field.js'
import { type ClientConfig, parseGraphId } from './options.js'
import type { CallOptions } from './send-types.js'
import { toUpload } from './upload.js'

export interface UploadOptions extends CallOptions {
  /** Default: the type of a `Blob`, or of what `downloadMedia` gave. */
  mimeType?: string | undefined
  filename?: string | undefined
}

export interface MediaMetadata {
  id: string
  /** Lasts five minutes, and needs the token. */
  url: string
  mime_type: string | null
  sha256: string | null
  /** In bytes. */
  file_size: number | null
}

export type MediaDownload = Readable & { metadata: MediaMetadata }

export interface MediaMethods {
  /** For a file on disk, pass `await fs.openAsBlob(path)`. A stream, such as a download, is read into memory first. */
  uploadMedia(file: Blob | Uint8Array | Readable, options?: UploadOptions): Promise<{ id: string }>
  getMediaMetadata(mediaId: string, options?: CallOptions): Promise<MediaMetadata>
  /** Read the stream to its end, or destroy it: until then it holds a connection. */
  downloadMedia(mediaId: string, options?: CallOptions): Promise<MediaDownload>
  deleteMedia(mediaId: string, options?: CallOptions): Promise<void>
}

/** An upload gets this much time on top of the timeout, which alone would rule large files out. */
const MIN_UPLOAD_BYTES_PER_MS = 250

function pathOf(mediaId: unknown): string {
  const id = parseGraphId(mediaId)
  if (!id) throw invalid('mediaId', 'must be a string of digits')
  return id
}

export function createMediaMethods(config: ClientConfig): MediaMethods {
  async function getMediaMetadata(mediaId: string, options: CallOptions = {}): Promise<MediaMetadata> {
    new Field(options, 'options').only(['signal'])
    const id = pathOf(mediaId)
    const answer = await callGraph(config, 'GET', id, options)
    if (typeof answer.url !== 'string') throw unexpectedAnswer('media URL')
    const size = Number(textOf(answer.file_size) ?? Number.NaN)
    return {
      id,
      url: answer.url,
      mime_type: textOf(answer.mime_type),
      sha256: textOf(answer.sha256),
      file_size: Number.isSafeInteger(size) ? size : null,
    }
  }

  async function download(metadata: MediaMetadata, { signal }: CallOptions): Promise<MediaDownload> {
    const stream = await withRetries(() => openDownload(config, metadata.url, signal), retryDelays(config), signal)
    return Object.assign(stream, { metadata })
  }

  return {
    getMediaMetadata,

    async uploadMedia(file, options = {}) {
      new Field(options, 'options').only(['mimeType', 'filename', 'signal'])
      const blob = await toUpload(file, options.mimeType, options.signal)
      const body = new FormData()
      body.set('messaging_product', 'whatsapp')
      body.set('type', blob.type)
      body.set('file', blob, options.filename || (file instanceof File && file.name) || 'file')
      const timeoutMs = config.timeoutMs + Math.floor(blob.size / MIN_UPLOAD_BYTES_PER_MS)
      // A second copy reaches nobody, and lapses.
      const call = { body, repeatable: true, signal: options.signal }
      const answer = await callGraph({ ...config, timeoutMs }, 'POST', `${config.phoneNumberId}/media`, call)
      const id = textOf(answer.id)
      if (!id) throw unexpectedAnswer('media id')
      return { id }
    },

    async downloadMedia(mediaId, options = {}) {
      const metadata = await getMediaMetadata(mediaId, options)
      try {
        return await download(metadata, options)
      } catch (error) {
        const urlHasLapsed = error instanceof WhatsAppError && error.httpStatus === 404
        if (!urlHasLapsed) throw error
        return download(await getMediaMetadata(mediaId, options), options)
      }
    },

    async deleteMedia(mediaId, options = {}) {
      new Field(options, 'options').only(['signal'])
      expectSuccess(await callGraph(config, 'DELETE', pathOf(mediaId), options))
    },
  }
}
