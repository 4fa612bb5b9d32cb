import type { Instant } from '../units.js'

/** What is to happen and when. Things due at one instant keep the order in which they were added. */
export class Agenda<Task extends { readonly at: Instant }> {
  private tasks: Task[] = []
  nextDue: Instant = Infinity
  /** Rises whenever a task is added or cancelled. */
  revision = 0

  add(task: Task): void {
    this.tasks.splice(this.tasks.findLastIndex(({ at }) => at <= task.at) + 1, 0, task)
    this.nextDue = this.tasks[0].at
    this.revision++
  }

  /** Removes and gives the earliest task, if it is due by `time`. */
  takeDue(time: Instant): Task | undefined {
    if (time < this.nextDue) return undefined
    const task = this.tasks.shift()
    this.nextDue = this.tasks[0]?.at ?? Infinity
    return task
  }

  select<Chosen extends Task>(test: (task: Task) => task is Chosen): Chosen[] {
    return this.tasks.filter(test)
  }

  cancel(test: (task: Task) => boolean): void {
    this.tasks = this.tasks.filter((task) => !test(task))
    this.revision++
    this.nextDue = this.tasks[0]?.at ?? Infinity
  }
}
