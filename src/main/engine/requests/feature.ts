import type { RequestInput, RequestName, RequestResult, Topics } from '@shared/contract'

export type Handlers = {
  [Name in RequestName]: (input: RequestInput<Name>) => RequestResult<Name> | Promise<RequestResult<Name>>
}

/** A topic is read several times a second. One that gives the same object again costs nothing more. */
export type TopicReaders = { [Name in keyof Topics]: () => Topics[Name] }

/** The engine's side of one file of the contract. */
export interface Feature<Requests, FeatureTopics> {
  handlers: Pick<Handlers, keyof Requests & RequestName>
  topics: Pick<TopicReaders, keyof FeatureTopics & keyof Topics>
}
