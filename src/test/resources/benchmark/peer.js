// Times the workload of Workload.java in @bellawatt/electric-rate-engine: warm, its profile built, validation off.
// Prints the median in microseconds, then the peak and off-peak kWh.
process.env.TZ = 'Europe/Warsaw';
const engine = require('@bellawatt/electric-rate-engine');
engine.RateCalculator.shouldValidate = false;

const [holidayList, peakHourList] = process.argv.slice(2);
const holidays = holidayList.split(',');
const peakHours = peakHourList.split(',').map(Number);
const otherHours = Array.from({ length: 24 }, (_, hour) => hour).filter((hour) => !peakHours.includes(hour));
const loadProfile = new engine.LoadProfile(
  Array.from({ length: 8760 }, (_, hour) => (100 + ((hour * 7919) % 900)) / 1000), { year: 2025 });

const workdays = (name, charge, hourStarts) =>
  ({ name, charge, hourStarts, daysOfWeek: [1, 2, 3, 4, 5], exceptForDays: holidays });
const rateElements = [
  { name: 'fixed', rateElementType: 'FixedPerMonth', rateComponents: [{ name: 'fixed', charge: 30 }] },
  {
    name: 'energy',
    rateElementType: 'EnergyTimeOfUse',
    rateComponents: [
      workdays('peak', 0.9, peakHours),
      workdays('night', 0.45, otherHours),
      { name: 'weekend', charge: 0.45, daysOfWeek: [0, 6], exceptForDays: holidays },
      { name: 'holiday', charge: 0.45, onlyOnDays: holidays },
    ],
  },
];
const calculator = () => new engine.RateCalculator({ name: 'two zones', rateElements, loadProfile });

const WARM_UP = 100;
const times = Array.from({ length: WARM_UP + 201 }, () => {
  const start = performance.now();
  calculator().annualCost();
  return (performance.now() - start) * 1000;
}).slice(WARM_UP).sort((a, b) => a - b);

const [peak, ...others] = calculator().rateElements()[1].rateComponents()
  .map((component) => component.billingDeterminants().reduce((sum, kwh) => sum + kwh));
console.log(times[100].toFixed(1), peak.toFixed(3), others.reduce((sum, kwh) => sum + kwh).toFixed(3));
