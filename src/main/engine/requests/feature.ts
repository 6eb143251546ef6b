import type { RequestInput, RequestName, RequestResult, Topics } from '@shared/contract'

export type Handlers = {
  [Name in RequestName]: (input: RequestInput<Name>) => RequestResult<Name> | Promise<RequestResult<Name>>
}

/** A topic is read several times a second. One that gives the same object again costs nothing more. */
export type TopicReaders = { [Name in keyof Topics]: () => Topics[Name] }

export interface Lifecycle {
  /** Called several times a second. */
  tick(): void
  close(): Promise<void>
}

/** The engine's side of one file of the contract. */
export interface Feature<Requests, FeatureTopics> extends Partial<Lifecycle> {
  handlers: Pick<Handlers, keyof Requests & RequestName>
  topics: Pick<TopicReaders, keyof FeatureTopics & keyof Topics>
}
