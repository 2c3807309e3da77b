import { CamelCasePlugin } from 'kysely'

const TEXT_OID = 25

export const IN_UTC = { options: '-c timezone=UTC' }

/** A session and a pool that change all that they can: every type but text is parsed into junk. */
export const AWKWARD = {
  options: '-c datestyle=SQL,DMY -c timezone=UTC -c standard_conforming_strings=off',
  types: { getTypeParser: (oid) => (text) => (oid === TEXT_OID ? text : { junk: true }) },
  plugins: [new CamelCasePlugin()],
}

export const IN_KATHMANDU = { ...AWKWARD, options: `${AWKWARD.options} -c timezone=Asia/Kathmandu` }
