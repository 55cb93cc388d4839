// Times the workload of Workload.java in @bellawatt/electric-rate-engine: warm, its profile built, validation off.
// Prints the median microseconds and the total of the documented form, the same of the cheapest form, and then the
// peak and off-peak kWh. Its arguments are the holidays, the peak hours, and the peak, off-peak and monthly prices.
process.env.TZ = 'Europe/Warsaw';
const engine = require('@bellawatt/electric-rate-engine');
engine.RateCalculator.shouldValidate = false;

const [holidayList, peakHourList, ...prices] = process.argv.slice(2);
const [peakPrice, offPeakPrice, monthlyFee] = prices.map(Number);
const holidays = holidayList.split(',');
const peakHours = peakHourList.split(',').map(Number);
const otherHours = Array.from({ length: 24 }, (_, hour) => hour).filter((hour) => !peakHours.includes(hour));
const loadProfile = new engine.LoadProfile(
  Array.from({ length: 8760 }, (_, hour) => (100 + ((hour * 7919) % 900)) / 1000), { year: 2025 });

const element = (rateElementType, ...rateComponents) => ({ name: rateElementType, rateElementType, rateComponents });
const workdays = (name, charge, hourStarts) =>
  ({ name, charge, hourStarts, daysOfWeek: [1, 2, 3, 4, 5], exceptForDays: holidays });
const fee = element('FixedPerMonth', { name: 'fee', charge: monthlyFee });

// As its manual asks: every hour matches one component.
const documented = [
  fee,
  element('EnergyTimeOfUse',
    workdays('peak', peakPrice, peakHours),
    workdays('night', offPeakPrice, otherHours),
    { name: 'weekend', charge: offPeakPrice, daysOfWeek: [0, 6], exceptForDays: holidays },
    { name: 'holiday', charge: offPeakPrice, onlyOnDays: holidays }),
];
// The fastest way found to the same total: all energy at the low price, and a surcharge in the peak. It has no zone lines.
const cheapest = [
  fee,
  element('MonthlyEnergy', { name: 'all hours', charge: offPeakPrice }),
  element('EnergyTimeOfUse', workdays('surcharge', peakPrice - offPeakPrice, peakHours)),
];
const calculator = (rateElements) => new engine.RateCalculator({ name: 'two zones', rateElements, loadProfile });

const WARM_UP = 100;
function timed(form) {
  const times = Array.from({ length: WARM_UP + 201 }, () => {
    const start = performance.now();
    calculator(form).annualCost();
    return (performance.now() - start) * 1000;
  }).slice(WARM_UP).sort((a, b) => a - b);
  return [times[100].toFixed(1), calculator(form).annualCost().toFixed(5)];
}

const [peak, ...others] = calculator(documented).rateElements()[1].rateComponents()
  .map((component) => component.billingDeterminants().reduce((sum, kwh) => sum + kwh));
console.log(...timed(documented), ...timed(cheapest),
  peak.toFixed(3), others.reduce((sum, kwh) => sum + kwh).toFixed(3));
