words:
  finished: |
    complete | completed | done | finished | negative | clear | all clear | nothing found | came up (empty | negative)

events:
  benchmark:
    details: [floor, side, exposure, spot]
    never: [denied, asked, supposed, planned, practised]

rules:
  benchmark.walk_around:
    event: benchmark
    set: {benchmark: 360 complete}
    say: |
      (360 | walk around | walkaround) [is | has been | was] (complete | completed | done | finished | shows | showed | reveals)
      (completed | finished | did | done [with] | made) (a | the | my | our) [full | complete] (360 | walk around | walkaround | [hot] lap)
      (been | walked | went) (all the way around | around all (4 | the) sides | all 4 sides)
      ^ completed 360
    examples: [my 360 is done, completed a walk-around]
    counter_examples: [360 is not complete, get me a 360]

  benchmark.water_on_fire:
    event: benchmark
    set: {benchmark: water on the fire}
    say: water [is] on [the] fire | water [is] on it | flowing [water] on (it | the fire) | water on the seat | (line | lines) (is | are | [is | are] (flowing | operating)) on the fire
    not_after: (get | put | getting | need | want | throw) [some | more]
    examples: ["we've got water on the fire"]
    counter_examples: [get water on the fire, no water on the fire yet]

  benchmark.knocked_down:
    event: benchmark
    set: {benchmark: knocked down}
    say: |
      knocked down | knockdown | (have | got | a | good) knock down | ^ knock down $ | (fire | it) [is] knocked
      darkened [down] | knocked (it | the fire | that) down | (a | good) knock on | (got | have | knocked) the bulk of (it | the fire)
      (bulk | main body | body) [of (it | the fire | fire)] is (down | out | dark | knocked) | blacked (it | the fire) out
    not_after: |
      (get | getting) (it | the fire | that | this)
      (he | she | i | {member} | {civilian} | {thing}) [is | are | was | got | has been]
    not_before: a | an | his | her | some | by | the {thing}
    examples: [bulk of the fire is knocked down, we have a knockdown]
    counter_examples: [we almost have it knocked down, "Is it knocked down?"]

  benchmark.primary:
    event: benchmark
    set: {benchmark: primary all clear}
    say: |
      primary ... {finished} | primary [search] (on | of | in) [the] ... {finished}
      primaries ... {finished} | all clear on [the | our] primary | (completed | finished) [the | our | a] primary
      (negative | nothing [found] | nobody [home | found | inside] | no victims | clear) (on | in) [the | our] primary
    examples: [primary's negative, "Primary search of the basement is complete", primary and secondary are all clear]
    counter_examples: [primary is not complete, let me know when the primary is done]

  benchmark.all_clear:
    event: benchmark
    set: {benchmark: primary all clear}
    confidence: 0.8
    say: |
      all clear | (search | searches | sweep) [(of | on) the ({floor} | {premises})] [is | are] [all] (complete | completed | negative | done | finished | came up empty)
      ({floor} | {exposure} | house | building | structure | apartment) is clear
    not_after: (we are | units | units are | {everyone} [are] | me an | us an | get an | for an)
    not_before: of | to
    unless: secondary | primary ... {finished}
    examples: [we have an all clear upstairs]
    counter_examples: [no all clear yet, give me an all clear on the attic]

  benchmark.secondary:
    event: benchmark
    set: {benchmark: secondary all clear}
    say: |
      secondary ... {finished} | secondary [search] (on | of | in) [the] ... {finished}
      all clear on [the | our] secondary | (completed | finished) [the | our | a] secondary
      (negative | nothing [found] | nobody [home | found | inside] | no victims | clear) (on | in) [the | our] secondary
    examples: [secondary search all clear]

  benchmark.under_control:
    event: benchmark
    set: {benchmark: under control}
    say: under control | (fire [is] | it is) (controlled | contained) | (have | got | achieved) fire control
    not_after: (get | getting | bring) (it | the fire | this | that) | (bleeding | traffic | crowd | {civilian}) [is]
    examples: [mark the fire under control]
    counter_examples: [the fire is not under control]

  benchmark.fire_out:
    event: benchmark
    set: {benchmark: fire out}
    say: fire (is | has been | was) [now | completely] (out | extinguished) | ^ fire out $ | fire extinguished
    not_before: the | of | a | {number} | through
    examples: [the fire is out]
    counter_examples: [fire is out the windows]

  benchmark.loss_stopped:
    event: benchmark
    set: {benchmark: loss stopped}
    say: (loss | lost | laws) [is | has been] (stopped | stop)
    examples: [we have loss stopped]

  benchmark.utilities:
    event: benchmark
    set: {benchmark: utilities secured}
    say: |
      {utility} [is | are | has been | have been] [all | now | both] (secured | secure | controlled | shut off | shut down | disconnected)
      {utility} (is | are | has been | have been) (off | cut | shut | pulled | locked out | killed | dead | done) | secured [the | all] {utility}
    not_after: (get | want | need) [the] [{utility} and]
    examples: [gas and electric are secured]
    counter_examples: [secure the utilities]

  benchmark.extrication:
    event: benchmark
    set: {benchmark: extrication complete}
    say: |
      extrication [is] (complete | completed | done)
      (patient | patients | driver | victim) [is | are | has been | have been] (extricated | freed)
    examples: [the driver has been extricated]

  benchmark.forward_progress:
    event: benchmark
    set: {benchmark: forward progress stopped}
    say: forward (progress | spread) [is | has been] (stopped | halted) | stopped [the] forward (progress | spread)
    examples: [forward progress has been stopped]
