import { generateKeyPairSync, randomUUID, sign, X509Certificate } from 'node:crypto'
import asn1, { type Model } from 'asn1.js'

// Node can sign but not make a certificate, and the libraries that can would add twenty packages to every install.
// asn1.js is there already, for web-push. The structures are those of RFC 5280, cut down to one fixed shape.

const ECDSA_WITH_SHA256 = { id: [1, 2, 840, 10045, 4, 3, 2] }
const COMMON_NAME = [2, 5, 4, 3]
const SUBJECT_ALT_NAME = [2, 5, 29, 17]

function sequence(parent: Model, name: string, ...fields: Model[]): Model {
  const field = parent.key(name).seq()
  return field.obj(...fields)
}

const AlternativeNames = asn1.define('AlternativeNames', function () {
  this.seq().obj(this.key('address').implicit(7).octstr())
})

const Name = asn1.define('Name', function () {
  const attribute = sequence(this, 'attribute', this.key('type').objid(), this.key('value').utf8str())
  this.seq().obj(this.key('part').set().obj(attribute))
})

const Contents = asn1.define('Contents', function () {
  this.seq().obj(
    this.key('version').explicit(0).int(),
    this.key('serial').int(),
    sequence(this, 'algorithm', this.key('id').objid()),
    this.key('issuer').any(),
    sequence(this, 'validity', this.key('from').utctime(), this.key('until').gentime()),
    this.key('subject').any(),
    this.key('publicKey').any(),
    sequence(this, 'extensions', sequence(this, 'only', this.key('id').objid(), this.key('value').octstr())).explicit(
      3,
    ),
  )
})

const Certificate = asn1.define('Certificate', function () {
  const algorithm = (): Model => sequence(this, 'algorithm', this.key('id').objid())
  this.seq().obj(this.key('contents').any(), algorithm(), this.key('signature').bitstr())
})

/** A new self-signed certificate for 127.0.0.1, and its key. */
export function createLoopbackCertificate(): { key: string; cert: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  // OpenSSL looks authorities up by name, so two services that are trusted together need different ones.
  const name = Name.encode({ part: { attribute: { type: COMMON_NAME, value: randomUUID() } } }, 'der')
  const addresses = AlternativeNames.encode({ address: Buffer.of(127, 0, 0, 1) }, 'der')
  const fields = {
    version: 2,
    serial: 1,
    algorithm: ECDSA_WITH_SHA256,
    issuer: name,
    // Fixed, so that a test's fake clock cannot make it invalid.
    validity: { from: Date.UTC(2020, 0), until: Date.UTC(9999, 0) },
    subject: name,
    publicKey: publicKey.export({ type: 'spki', format: 'der' }),
    extensions: { only: { id: SUBJECT_ALT_NAME, value: addresses } },
  }
  const contents = Contents.encode(fields, 'der')
  const signature = { unused: 0, data: sign('sha256', contents, privateKey) }
  const der = Certificate.encode({ contents, algorithm: ECDSA_WITH_SHA256, signature }, 'der')
  return { key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })), cert: new X509Certificate(der).toString() }
}
