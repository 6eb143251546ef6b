<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import type { Flow, IpStream } from '@shared/data'
import { ipStreamFacts } from '@shared/data-text'
import { t } from '../i18n'
import PagedList from '../ui/PagedList.vue'
import UiBadge from '../ui/UiBadge.vue'
import UiButton from '../ui/UiButton.vue'
import DataRow from './DataRow.vue'
import { useData } from './store'
import { formatSize, joinFacts, onPid } from './text'

const { stream, services } = defineProps<{ stream: IpStream; services: string }>()
const data = useData()
const heading = computed(() => onPid('data.kind.mpe', stream.pid))

function flowFacts({ source, datagrams, bytes }: Flow): string {
  return joinFacts(
    source && t('data.flow.from', { source }),
    t('data.flow.datagrams', { count: datagrams }),
    formatSize(bytes),
  )
}

function saveFlow({ id, destination }: Flow, form: 'pcap' | 'payload'): void {
  data.save({ kind: 'flow', pid: stream.pid, flowId: id, form }, destination)
}
</script>

<template>
  <div class="stack">
    <DataRow :heading :facts="joinFacts(services, ...ipStreamFacts(stream))">
      <UiButton
        v-if="stream.datagrams > 0"
        :icon="Download"
        :label="t('data.save.pcap')"
        @click="data.save({ kind: 'datagrams', pid: stream.pid }, heading)"
      />
    </DataRow>
    <PagedList v-if="stream.flows.length > 0" v-slot="{ item }" :items="stream.flows" :first="10">
      <DataRow :heading="item.destination" :facts="flowFacts(item)">
        <template #badge><UiBadge :label="item.protocol" /></template>
        <UiButton variant="quiet" :label="t('data.flow.pcap')" @click="saveFlow(item, 'pcap')" />
        <UiButton
          v-if="item.protocol === 'UDP'"
          variant="quiet"
          :label="t('data.flow.payload')"
          @click="saveFlow(item, 'payload')"
        />
      </DataRow>
    </PagedList>
  </div>
</template>
