words:
  did: |
    found | located | opened | cut | forced | pulled | removed | made | searched | checked | vented | finished
    lost (water | pressure)
  paging: |
    respond | report of | reports of | (caller | callers | rp) (reports | states | advises | says | is reporting)
    time out

events:
  size_up:
    gathers: [address, place, size, height, construction, occupancy, conditions, side, floor, exposure, actions, task,
              zone, mode, strategy, incident_type, acres, fuel, spread, carrier, product, casualties, spot]
    never: [supposed, asked]
  progress:
    details: [conditions, actions, needs, task, side, floor, exposure, zone, air, spot, casualties, designation]
    never: [asked]
    yields_to: [command_terminated, benchmark, staging, evacuation, hazard, command_established, command_transferred,
                strategy, distress, par_report, arrival, clear]
    absent_with: [size_up, mayday]

rules:
  size_up.building:
    event: size_up
    say: "{height} | {size} [{construction}] {occupancy} | {construction} {occupancy}"
    not_after: (to | into | protect | search | check | behind) the
    unless: "{paging}"
    examples: ["Three story brick apartment building, nothing showing", a small wood frame house]

  size_up.whole_building:
    event: size_up
    confidence: 0.8
    say: ^ [(it is | this is | looks like | we have | we got | we have got | i have | i got) [a | an] | a | an] [{other_word} | {size}] [{other_word} | old] {occupancy}
    needs: "{conditions} | {size} | {incident_type} | fire | smoke"
    not_to: [Command]
    not_with: [assignment]
    unless: "{paging}"
    examples: ["It's a double wide, half involved", "We've got a machine shed with fire in the loft"]

  size_up.conditions:
    event: size_up
    say: |
      (showing | fully involved | well involved | working fire | working structure fire | nothing (visible | evident))
    not_after: camera [is] | tic [is] | meter [is] | (are | am) | gauge [is]
    not_to: [Command]
    not_with: [assignment]
    unless: balance | assignment | upgrade | {dispatch} to | {paging} | {unit} {unit} {unit}
    examples: [smoke showing from the eaves, "Dispatch, Engine 2, working fire"]

  size_up.on_arrival:
    event: size_up
    say: |
      {conditions} | {incident_type} | {occupancy} | {casualties}
      {arrived} (with | of | we have | we have got | we got) (a | an | {number}) ({other_word} | {vehicle} | small | large)
    not_after: (at | to) the
    only_with: [arrival, command_established]
    examples: ["Engine 5 on scene, light haze in the lobby", Rescue 1 on scene with a rollover]

  size_up.first_sight:
    event: size_up
    confidence: 0.8
    say: |
      {arrived} ... (fire | smoke | flames | nothing | damage | alarm | alarms | odor | {vehicle} | {fuel} | {size} | {product} | {hazard})
    not_before: marshal | department | police
    only_with: [arrival]
    examples: ["Squad 2 on scene, three cars blocking"]

  size_up.outdoors:
    event: size_up
    say: |
      {acres} | {number} {vehicle} {incident_type} | {carrier} ... leaking | leaking {product} | overturned ({carrier} | {vehicle}) | motorcycle down
      square feet of {fuel} | {carrier} ... (venting | on its side | overturned)
      ^ {number} {vehicle} ... ({casualties} | {incident_type} | (roof | side | ditch) {casualties}) | ^ {number} and a half (wood | frame | brick)
      ^ [a] (dumpster | trash | rubbish | brush | grass | car | vehicle | chimney) fire
      ^ [[we] (have | got)] (a | an | {number}) {vehicle} (burning | on fire | rolled | flipped | upside down | in the (ditch | water | trees))
      ^ {incident_type} {casualties} | vapor cloud | placard {number} | {fuel} [fire] ... {spread} | {number} {vehicle} involved | {vehicle} (versus | vs | into a)
      (we have | we have got | we got) ([a | an] ... {incident_type} $ | {casualties})
    not_to: [Command]
    not_with: [assignment]
    unless: "{paging}"
    examples: [two acres in light grass moving north, a two car collision]

  size_up.follow_up:
    event: size_up
    say: follow up [report] | ^ size up (is | $) | no basement | (walk out | walkout | full) basement
    examples: ["Follow-up report, walkout basement on the Charlie side"]

  progress.conditions:
    event: progress
    confidence: 0.9
    say: "{conditions}"
    not_from: [Dispatch, Command]
    unless: "{paging}"
    not_with: [assignment, evacuation, distress]
    examples: ["Interior to Command, high heat and zero visibility"]

  progress.actions:
    event: progress
    say: |
      {doing} | (we | i | {unit}) (will | are going to | am going to | is going to) [go ahead and] {order_verb}
      (we | i) [have] [just] {did}
      {task} [is | are] [still] (in progress | underway | under way | started | ongoing | complete | completed | done | established | in place | set up)
      (hole | roof) is (cut | open | vented) | line is (charged | in place) | making [good | some | slow | no | little] (progress | headway)
      (victim | patient) (located | found | removed | is out) | ^ (can | progress | status) report (is | $)
      {task} ... [is] not (complete | done | finished)
    not_before: you | {command} | it from | {resource}
    not_from: [Dispatch]
    not_after: (mind | will be | keep | start | begin | continue | about | of | for | stop | by) | you are
    examples: ["We're opening up the walls", Truck 5 is venting the roof, primary search is underway, we found a victim]
    counter_examples: ["Are you pulling ceiling?"]

  progress.intent:
    event: progress
    say: (we | i | {unit}) will be {doing}
    examples: [Engine 6 will be stretching to the rear]

  progress.needs:
    event: progress
    say: "{needs}"
    not_to: [Dispatch]
    not_from: [Dispatch, Command]
    unless: need you
    not_with: [assignment, par_request]
    examples: ["Roof to Command, we need another saw"]

  progress.position:
    event: progress
    confidence: 0.7
    say: |
      ({unit} | we | i) (is | are | am | has | have) [now] (on | in | at | a) [the] ({floor} | {side} | {exposure} | {hose} | {spot})
      ({unit} | we | i) (is | are | am) [now] (inside | interior)
    not_from: [Dispatch, Command]
    not_with: [par_report, distress, staging, arrival, assignment]
    examples: [Truck 8 is on the roof, we're inside]

  progress.at_work:
    event: progress
    confidence: 0.7
    say: (we are | i am) [still | now] {ing_word}
    needs: "{unit} to {command} | {command} [from] {unit}"
    not_from: [Command]
    not_with: [par_report, distress, staging, arrival, en_route, clear, acknowledgement, resource_request]
    examples: ["Squad 3 to Command, the leak is stopped, we're airing it out"]

  progress.of_the_fire:
    event: progress
    confidence: 0.6
    say: ^ [the] (fire | smoke | heat) (is | has) ... ({floor} | {side} | {spot} | {exposure} | {ing_word})
    not_from: [Command, Dispatch]
    not_with: [assignment, distress, hazard, benchmark, acknowledgement, arrival, evacuation, strategy]
    examples: [Fire has broken out the Bravo side]

  progress.in_here:
    event: progress
    confidence: 0.6
    say: |
      (up | down | in | back) here | we are [not | still] {ing_word} ... (it | fire | progress | ground)
      (visibility | heat | smoke | conditions) (is | are) {ing_word} | it is (banking | darkening | lifting | spreading | extending)
      we are (about | almost | nearly | just about) (done | finished | through)
    not_from: [Command, Dispatch]
    not_to: [Dispatch]
    not_with: [assignment, distress, hazard, par_report, benchmark, acknowledgement, staging, arrival, evacuation]
    examples: ["Getting hotter up here"]

  progress.report:
    event: progress
    confidence: 0.7
    say: |
      (we | i) (have | got | have got | do not have | can not) | there is | fire is | no (victims | luck)
    needs: "{unit} to {command} | {command} [from] {unit}"
    not_with: [benchmark, par_report, hazard, distress, staging, arrival, command_established, command_transferred,
               assignment, acknowledgement, clear, en_route]
    examples: ["Truck 9 to Command, we have a locked gate back here"]
