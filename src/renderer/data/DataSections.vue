<script setup lang="ts">
import { Download } from '@lucide/vue'
import type { DataReport } from '@shared/data'
import { applicationFacts, byteStreamFacts, componentFacts, streamEventText } from '@shared/data-text'
import { t } from '../i18n'
import { say } from '../i18n/say'
import PagedList from '../ui/PagedList.vue'
import UiButton from '../ui/UiButton.vue'
import ViewSection from '../ui/ViewSection.vue'
import CarouselCard from './CarouselCard.vue'
import DataRow from './DataRow.vue'
import IpPlatforms from './IpPlatforms.vue'
import IpStreamCard from './IpStreamCard.vue'
import { useData } from './store'
import { joinFacts, onPid } from './text'

const { report } = defineProps<{ report: DataReport }>()
const data = useData()

function servicesOn(pid: number): string {
  const services = report.components.find((component) => component.pid === pid)?.services ?? []
  return services.map(({ name, serviceId }) => name || serviceId).join(', ')
}

function byPid<Item extends { pid: number }>(items: Item[]): (Item & { id: string })[] {
  return items.map((item) => ({ ...item, id: String(item.pid) }))
}
</script>

<template>
  <ViewSection v-if="report.carousels.length > 0" :title="t('data.carousels')" :count="report.carousels.length">
    <PagedList v-slot="{ item }" :items="report.carousels"
      ><CarouselCard :carousel="item" :services="servicesOn(item.pid)"
    /></PagedList>
  </ViewSection>
  <ViewSection v-if="report.ipStreams.length > 0" :title="t('data.ip')" :count="report.ipStreams.length">
    <PagedList v-slot="{ item }" :items="byPid(report.ipStreams)"
      ><IpStreamCard :stream="item" :services="servicesOn(item.pid)"
    /></PagedList>
  </ViewSection>
  <ViewSection v-if="report.byteStreams.length > 0" :title="t('data.streams')" :count="report.byteStreams.length">
    <PagedList v-slot="{ item }" :items="byPid(report.byteStreams)">
      <DataRow
        :heading="onPid(`data.kind.${item.kind}`, item.pid)"
        :facts="joinFacts(servicesOn(item.pid), ...byteStreamFacts(item))"
      >
        <UiButton
          :icon="Download"
          :label="t('data.save.action')"
          @click="data.save({ kind: 'stream', pid: item.pid }, onPid(`data.kind.${item.kind}`, item.pid))"
        />
      </DataRow>
    </PagedList>
  </ViewSection>
  <ViewSection
    v-if="report.applications.length > 0"
    :title="t('data.applications')"
    :count="report.applications.length"
  >
    <p class="soft">{{ t('data.applicationsNote') }}</p>
    <PagedList v-slot="{ item }" :items="report.applications">
      <DataRow
        :heading="item.name || t('data.unnamed')"
        :facts="joinFacts(servicesOn(item.pid), ...applicationFacts(item))"
      >
        <template #details>
          <p v-for="(address, index) in item.addresses" :key="index">
            <code>{{ address }}</code>
          </p>
        </template>
      </DataRow>
    </PagedList>
  </ViewSection>
  <ViewSection v-if="report.platforms.length > 0" :title="t('data.platforms')" :count="report.platforms.length">
    <IpPlatforms :platforms="report.platforms" />
  </ViewSection>
  <ViewSection v-if="report.streamEvents.length > 0" :title="t('data.events')" :count="report.streamEvents.length">
    <PagedList
      v-slot="{ item }"
      :items="report.streamEvents.map((event, index) => ({ ...event, id: String(index) })).reverse()"
      :first="5"
    >
      <DataRow :heading="say(streamEventText(item))" :facts="item.data" />
    </PagedList>
  </ViewSection>
  <ViewSection v-if="report.components.length > 0" :title="t('data.components')" :count="report.components.length">
    <PagedList v-slot="{ item }" :items="byPid(report.components)">
      <DataRow
        :heading="onPid(`data.kind.${item.kind}`, item.pid)"
        :facts="joinFacts(servicesOn(item.pid), ...componentFacts(item))"
      />
    </PagedList>
  </ViewSection>
</template>
